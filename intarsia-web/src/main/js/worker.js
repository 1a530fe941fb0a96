import { load } from './load.js';
import { serve } from './service.js';

serve(load);

/** Classes that TeaVM's library lacks, for a single thread. It finds each by this package and the prefix T. */
package org.teavm.classlib.java.util.concurrent;

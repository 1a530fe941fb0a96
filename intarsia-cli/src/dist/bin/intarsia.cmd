@echo off
rem Runs Intarsia on the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS goes to the JVM, as in JAVA_OPTS=-Xmx8g.
setlocal DisableDelayedExpansion

set "INTARSIA_JAVA=java.exe"
if defined JAVA_HOME set "INTARSIA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%INTARSIA_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo intarsia: found no Java; install version 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:run
rem The command line would override a share of memory that the user has chosen in the environment.
set "INTARSIA_HEAP=-XX:MaxRAMPercentage=60"
set JAVA_TOOL_OPTIONS 2>nul | findstr /c:MaxRAM >nul && set "INTARSIA_HEAP="
set JDK_JAVA_OPTIONS 2>nul | findstr /c:MaxRAM >nul && set "INTARSIA_HEAP="
"%INTARSIA_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %INTARSIA_HEAP% -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.intarsia.cli.Main %*
exit /b %ERRORLEVEL%

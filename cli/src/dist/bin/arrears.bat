@echo off
rem Runs the Arrears that this script was unpacked with.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% --dry-run -jar "%~dp0..\lib\arrears.jar" >nul
if errorlevel 1 (
  echo error: Java could not start; it must be 17 or newer, in JAVA_HOME or on the PATH, and JAVA_OPTS must suit it 1>&2
  exit /b 4
)
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\arrears.jar" %*
exit /b %ERRORLEVEL%

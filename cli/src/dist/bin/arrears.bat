@echo off
rem Runs the Arrears that this script was unpacked with.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java 17 or newer is needed; set JAVA_HOME or put java on the PATH 1>&2
  exit /b 4
)
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\arrears.jar" %*
exit /b %ERRORLEVEL%

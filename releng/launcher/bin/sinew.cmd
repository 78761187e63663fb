@echo off
rem Runs the Sinew that this script is part of.
setlocal
set "SINEW_LIB=%~dp0..\lib"

set "SINEW_JAVA="
for %%j in (java.exe) do set "SINEW_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "SINEW_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined SINEW_JAVA goto no_java
if not exist "%SINEW_JAVA%" goto no_java
rem Java knows this option since version 17, and an older one refuses it.
"%SINEW_JAVA%" -Xlog:async -version >nul 2>&1
if errorlevel 1 goto no_java

rem The optimising compiler costs a short command more than it gives back, and most runs need it.
set "SINEW_COMPILER=-XX:TieredStopAtLevel=1"
for %%c in (run pipe) do if "%~1"=="%%c" set "SINEW_COMPILER=-XX:+TieredCompilation"

"%SINEW_JAVA%" "@%SINEW_LIB%\java.options" %SINEW_COMPILER% %SINEW_JAVA_OPTIONS% -jar "%SINEW_LIB%\sinew.jar" %*
exit /b %ERRORLEVEL%

:no_java
echo sinew: error: Java 17 or newer was not found 1>&2
echo   help: install it, and put it on the PATH or set JAVA_HOME to it 1>&2
exit /b 1

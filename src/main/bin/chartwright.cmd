@echo off
rem Runs Chartwright from an unpacked archive. JAVA_OPTS reaches the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\*" org.chartwright.cli.Main %*
exit /b %ERRORLEVEL%

@echo off
rem Starts Pinchline.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0..\lib\pinchline.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs Pinchline from a source checkout, building it first if the sources are newer than the last build.
setlocal
set "PINCHLINE_ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "PINCHLINE_JAR=%PINCHLINE_ROOT%app\target\lib\pinchline.jar"
call :fresh && goto run
set "PINCHLINE_JAR=%PINCHLINE_ROOT%app\target\quick\lib\pinchline.jar"
call :fresh && goto run

where mvn >nul 2>nul
if errorlevel 1 (
  echo pinchline: Maven is needed to build Pinchline; install it and put mvn on the PATH. 1>&2
  exit /b 2
)
echo Building Pinchline... 1>&2
pushd "%PINCHLINE_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo pinchline: the build failed; see Maven's messages above. It needs JDK 17 or later. 1>&2
  exit /b 2
)

:run
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%PINCHLINE_JAR%" %*
exit /b %ERRORLEVEL%

rem Succeeds if PINCHLINE_JAR exists and no source is newer.
:fresh
if not exist "%PINCHLINE_JAR%" exit /b 1
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PINCHLINE_ROOT; $built = (Get-Item -LiteralPath $env:PINCHLINE_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }"
exit /b %ERRORLEVEL%

@echo off
rem Runs Plantscope from a checkout, building it first when its sources have changed.
rem Labels stand in for bracketed blocks, which break on paths such as "Program Files (x86)".
setlocal EnableExtensions DisableDelayedExpansion
for %%I in ("%~dp0..") do set "PLANTSCOPE_ROOT=%%~fI"
set "TARGET=%PLANTSCOPE_ROOT%\target"

set "JAVA="
for %%I in (java.exe) do set "JAVA=%%~$PATH:I"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA goto noJava
if not exist "%JAVA%" goto noJava
rem Java 8 and older call themselves 1.x.
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto oldJava

if not exist "%TARGET%\plantscope.jar" goto build
if not exist "%TARGET%\lib" goto build
if not exist "%TARGET%\built" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PLANTSCOPE_ROOT; $built = (Get-Item target\built).LastWriteTimeUtc; $sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul >nul 2>&1
if not errorlevel 1 goto run

:build
where /q mvn
if errorlevel 1 goto noMaven
call mvn -B --version 2>&1 | findstr /r /c:"Apache Maven [12]\." /c:"Apache Maven 3\.[0-5]\." /c:"Apache Maven 3\.6\.[0-2]" >nul
if not errorlevel 1 goto noMaven
>&2 echo Building Plantscope. The first time, this downloads its libraries and can take a few minutes...
if not exist "%TARGET%" mkdir "%TARGET%"
rem The stamp is absent until the build succeeds, and then bears the time at which it began.
if exist "%TARGET%\built" del "%TARGET%\built"
echo.>"%TARGET%\built.next"
pushd "%PLANTSCOPE_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package <nul >"%TARGET%\build.log" 2>&1
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" goto buildFailed
move /y "%TARGET%\built.next" "%TARGET%\built" >nul

:run
"%JAVA%" %PLANTSCOPE_JAVA_OPTS% -jar "%TARGET%\plantscope.jar" %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo plantscope: Java was not found. Install a Java Development Kit (JDK), version 17 or later, and point JAVA_HOME at it.
exit /b 3

:oldJava
>&2 echo plantscope: "%JAVA%" is too old. Install a Java Development Kit (JDK), version 17 or later, and point JAVA_HOME at it.
exit /b 3

:noMaven
>&2 echo plantscope: Maven is needed to build Plantscope, and is missing or too old. Install Apache Maven 3.6.3 or later.
exit /b 3

:buildFailed
>&2 echo plantscope: The build failed. It needs a full JDK and, the first time, the internet. See "%TARGET%\build.log".
exit /b 3

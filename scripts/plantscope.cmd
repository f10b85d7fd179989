@echo off
rem Runs Plantscope from a package, or from a checkout, which it builds first when its sources have changed.
rem The steps are those of the bash launcher beside it, which gives the reasons for them.
rem Labels stand in for bracketed blocks, which break on paths with brackets, and every path stays inside quotes.
setlocal EnableExtensions DisableDelayedExpansion
for %%I in ("%~dp0..") do set "ROOT=%%~fI"
set "TARGET=%ROOT%\program"
set "REMEDY=Use the package whose name ends in with-java.zip, or install Java 17 or later."
set "CHECKOUT="
if exist "%ROOT%\pom.xml" set "CHECKOUT=yes"
if defined CHECKOUT set "TARGET=%ROOT%\target"
if defined CHECKOUT set "REMEDY=Install a Java Development Kit, version 17 or later, and point JAVA_HOME at it."
set "JAR=%TARGET%\plantscope.jar"
set "WANTS_ARCHIVE="
if "%~1"=="solve" set "WANTS_ARCHIVE=yes"

set "JAVA="
for %%I in (java.exe) do set "JAVA=%%~$PATH:I"
if not defined JAVA_HOME goto ownJava
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"
:ownJava
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"
if not defined JAVA goto noJava
if not exist "%JAVA%" goto noJava

set "VERSION="
for %%I in ("%JAVA%\..\..\release") do set "RELEASE=%%~fI"
if not exist "%RELEASE%" goto askJava
for /f "usebackq tokens=1,2 delims==" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" set "VERSION=%%~B"
if defined VERSION goto checkJava
:askJava
rem The inner shell expands the path, so that this one never parses it.
for /f "tokens=2,3" %%A in ('call "%%JAVA%%" -version 2^>^&1') do if "%%A"=="version" set "VERSION=%%~B"
if not defined VERSION goto noJava
:checkJava
rem Java 8 and older call themselves 1.x.
for /f "delims=.-+" %%A in ("%VERSION%") do set "MAJOR=%%A"
if %MAJOR% LSS 17 goto oldJava

if not defined CHECKOUT goto built
if not exist "%TARGET%" mkdir "%TARGET%"
rem The stamp lists the sources, with their sizes and times, as they were when the last good build began.
set "SOURCES=%TARGET%\sources.%RANDOM%"
where /t /r "%ROOT%\src\main" * >"%SOURCES%" 2>nul
if errorlevel 1 goto build
where /t "%ROOT%:pom.xml" >>"%SOURCES%" 2>nul
if errorlevel 1 goto build
if not exist "%JAR%" goto build
if not exist "%TARGET%\lib" goto build
fc /b "%SOURCES%" "%TARGET%\built" >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto build
del "%SOURCES%"
goto built

:build
call mvn -B --version <nul >"%TARGET%\build.log" 2>&1
if errorlevel 1 goto noMaven
findstr /r /c:"Apache Maven [12]\." /c:"Apache Maven 3\.[0-5]\." /c:"Apache Maven 3\.6\.[0-2]" <"%TARGET%\build.log" >nul
if not errorlevel 1 goto noMaven
>&2 echo Building Plantscope. The first time, this downloads its libraries and can take a few minutes...
if exist "%TARGET%\built" del "%TARGET%\built"
if exist "%TARGET%\class-archives" rmdir /s /q "%TARGET%\class-archives" 2>nul
pushd "%ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package <nul >"%TARGET%\build.log" 2>&1
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" goto buildFailed
move /y "%SOURCES%" "%TARGET%\built" >nul
set "WANTS_ARCHIVE=yes"

:built
if not exist "%JAR%" goto noProgram
rem Each copy of Plantscope has a folder of archives, named after its path.
set "ARCHIVES=%LOCALAPPDATA%\Plantscope\cache"
if defined PLANTSCOPE_CACHE set "ARCHIVES=%PLANTSCOPE_CACHE%"
set "ARCHIVES=%ARCHIVES%\class-archives\%ROOT::=%"
if defined CHECKOUT set "ARCHIVES=%TARGET%\class-archives"
for %%I in ("%JAVA%") do set "KEY=%VERSION%-%%~tI"
for %%I in ("%JAR%") do set "KEY=%KEY%-%%~zI-%%~tI"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "ARCHIVE=%ARCHIVES%\%KEY: =%.jsa"
if defined WANTS_ARCHIVE if not exist "%ARCHIVE%" call :makeArchive <nul >nul 2>&1

set "OPTIONS=-Xlog:disable -XX:-UsePerfData"
if %MAJOR% GEQ 24 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"
if "%~1"=="serve" goto run
if "%~1"=="watch" goto run
set "SIZE=0"
if "%~1"=="solve" if exist "%~2" set "SIZE=%~z2"
if %SIZE% LEQ 1024000 set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
rem Whoever sets options of their own may have chosen a collector.
if defined PLANTSCOPE_JAVA_OPTS goto run
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

:run
if not exist "%ARCHIVE%" goto runPlain
"%JAVA%" "-XX:SharedArchiveFile=%ARCHIVE%" %OPTIONS% %PLANTSCOPE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:runPlain
"%JAVA%" %OPTIONS% %PLANTSCOPE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Only one start can create the folder. It stays, so that a failure is not repeated at every start.
:makeArchive
set "WORK=%ARCHIVE%.making"
mkdir "%WORK%"
if errorlevel 1 exit /b
"%JAVA%" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%WORK%\list" -jar "%JAR%" solve "%ROOT%\excel-templates\plantscope-example-haulage.xlsx" -o "%WORK%\results.xlsx"
if not "%ERRORLEVEL%"=="0" exit /b
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%WORK%\list" "-XX:SharedArchiveFile=%WORK%\made" -cp "%JAR%"
if not "%ERRORLEVEL%"=="0" exit /b
del /f /q "%ARCHIVES%\*.jsa"
move /y "%WORK%\made" "%ARCHIVE%"
rmdir /s /q "%WORK%"
exit /b

:noJava
>&2 echo plantscope: Java was not found. %REMEDY%
exit /b 3

:oldJava
>&2 echo plantscope: "%JAVA%" is Java %VERSION%, which is too old. %REMEDY%
exit /b 3

:noProgram
>&2 echo plantscope: "%JAR%" is missing. Unzip the whole package again.
exit /b 3

:noMaven
del "%SOURCES%"
>&2 echo plantscope: Maven is needed to build Plantscope, and is missing or too old. Install Apache Maven 3.6.3 or later.
exit /b 3

:buildFailed
del "%SOURCES%"
>&2 echo plantscope: The build failed. It needs a full JDK and, the first time, the internet. See "%TARGET%\build.log".
exit /b 3

@echo off
rem Builds the two Windows zips, with and without Java, in target\packages. The bash script beside it builds any system's.
setlocal EnableExtensions DisableDelayedExpansion
pushd "%~dp0.."
set "BUILD=-B -q -Dquick -Dmaven.test.skip=true package -Pwindows-x86-64 -Dpackage.system=windows-x86-64"
call mvn %BUILD%
if not errorlevel 1 call mvn %BUILD% -Dpackage.java
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" dir /b /s target\packages\*.zip
popd
exit /b %STATUS%

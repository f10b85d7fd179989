@echo off
rem Double-click this file to start Plantscope and open its page.
setlocal EnableExtensions DisableDelayedExpansion
title Plantscope
set "PLANTSCOPE_LAUNCHER=%~dp0scripts\plantscope.cmd"
if not exist "%PLANTSCOPE_LAUNCHER%" goto stillZipped
rem Call expands its line a second time. Left until then, a path keeps any percent sign or caret.
call "%%PLANTSCOPE_LAUNCHER%%" serve --open %*
set "STATUS=%ERRORLEVEL%"
rem 130 is Ctrl-C. Any other end has left a message to be read.
if not "%STATUS%"=="130" pause
exit /b %STATUS%

:stillZipped
echo Unzip Plantscope first: right-click the zip file and choose Extract All. Then start it from the new folder.
pause
exit /b 3

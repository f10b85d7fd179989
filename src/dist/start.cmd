@echo off
rem Double-click this file to start Plantscope and open its page.
setlocal EnableExtensions DisableDelayedExpansion
title Plantscope
rem From its own folder, since call would mangle a full path that holds a percent sign or a caret.
pushd "%~dp0"
if not exist scripts\plantscope.cmd goto stillZipped
call scripts\plantscope.cmd serve --open %*
set "STATUS=%ERRORLEVEL%"
popd
rem 130 is Ctrl-C. Any other end has left a message to be read.
if not "%STATUS%"=="130" pause
exit /b %STATUS%

:stillZipped
popd
echo Unzip Plantscope first: right-click the zip file and choose Extract All. Then start it from the new folder.
pause
exit /b 3

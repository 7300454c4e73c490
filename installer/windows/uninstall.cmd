@echo off
rem Removes what install.cmd has installed, and nothing else.
setlocal
set "CLAP=%CommonProgramFiles%\CLAP\Foldline.clap"
set "BUNDLE=%CommonProgramFiles%\VST3\Foldline.vst3"
set "VST3=%BUNDLE%\Contents\x86_64-win\Foldline.vst3"

del "%CLAP%" >nul 2>nul
del "%VST3%" >nul 2>nul
if exist "%CLAP%" goto failed
if exist "%VST3%" goto failed
rem A folder to which something was added stays.
rmdir "%BUNDLE%\Contents\x86_64-win" >nul 2>nul
rmdir "%BUNDLE%\Contents" >nul 2>nul
rmdir "%BUNDLE%" >nul 2>nul

echo Foldline is removed. Your sounds are still in AppData\Local\foldline\library, in your user folder.
pause
exit /b 0

:failed
echo A plugin could not be removed. Close your DAW, then right-click uninstall.cmd
echo and choose "Run as administrator".
pause
exit /b 1

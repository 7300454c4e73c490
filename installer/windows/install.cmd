@echo off
rem Installs Foldline's plugins where every DAW looks. Both are copied under other names first, so that a full disk
rem or a missing right leaves the old ones whole.
setlocal
set "NEW_CLAP=%~dp0Foldline.clap"
set "NEW_VST3=%~dp0Foldline.vst3\Contents\x86_64-win\Foldline.vst3"
set "CLAP=%CommonProgramFiles%\CLAP"
set "VST3=%CommonProgramFiles%\VST3\Foldline.vst3\Contents\x86_64-win"
if not exist "%NEW_CLAP%" goto not_extracted
if not exist "%NEW_VST3%" goto not_extracted

mkdir "%CLAP%" 2>nul
mkdir "%VST3%" 2>nul
copy /y /b "%NEW_CLAP%" "%CLAP%\Foldline.new" >nul 2>nul
if errorlevel 1 goto not_written
copy /y /b "%NEW_VST3%" "%VST3%\Foldline.new" >nul 2>nul
if errorlevel 1 goto not_written
move /y "%CLAP%\Foldline.new" "%CLAP%\Foldline.clap" >nul 2>nul
if exist "%CLAP%\Foldline.new" goto in_use
move /y "%VST3%\Foldline.new" "%VST3%\Foldline.vst3" >nul 2>nul
if exist "%VST3%\Foldline.new" goto in_use

echo Foldline is installed, in the folders CLAP and VST3 of "%CommonProgramFiles%".
echo Rescan the plugins in your DAW, and load Foldline on an instrument track.
pause
exit /b 0

:not_extracted
echo The plugins are not beside this file. Right-click the zip, choose "Extract All",
echo and run install.cmd in the new folder.
goto failed

:not_written
echo Nothing was installed, because "%CommonProgramFiles%" could not be written to.
echo Right-click install.cmd and choose "Run as administrator". If you did, the disk may be full.
goto clear_up

:in_use
echo A plugin could not be replaced. Close your DAW, and run install.cmd again.

:clear_up
del "%CLAP%\Foldline.new" >nul 2>nul
del "%VST3%\Foldline.new" >nul 2>nul

:failed
pause
exit /b 1

@echo off
rem Starts an installed Strutwork: the workbench for no argument or a path, else the command line.
setlocal
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if "%~1"=="" goto workbench
if not exist "%~1" goto command
rem A command wins over a folder of the same name.
"%java%" -jar "%root%strutwork.jar" help "%~1" >nul 2>&1 || goto workbench

:command
"%java%" "@%root%launcher\common.options" "@%root%launcher\cli.options" ^
  %STRUTWORK_JAVA_OPTS% -jar "%root%strutwork.jar" %*
exit /b %errorlevel%

:workbench
set /p build=<"%root%launcher\build-id"
rem Not every cmd expands a wildcard in quotes, and the root may need them.
pushd "%root%plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "equinox=%root%plugins\%%j"
popd
"%java%" "@%root%launcher\common.options" "@%root%launcher\workbench.options" ^
  "-Dosgi.sharedConfiguration.area=%root%configuration" ^
  "-Dosgi.instance.area.default=%APPDATA%\Strutwork\workspace" ^
  %STRUTWORK_JAVA_OPTS% -jar "%equinox%" -configuration "%LOCALAPPDATA%\Strutwork\%build%" %*
exit /b %errorlevel%

@echo off
rem Runs appfeed from a release archive. JAVA_HOME chooses the Java; APPFEED_OPTS gives it options.
rem No path is expanded inside parentheses, which one such as "Program Files (x86)" would close.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0..\lib\appfeed-cli.jar"
if not exist "%jar%" goto noJar
if not defined APPFEED_PROGRAM set "APPFEED_PROGRAM=appfeed"

rem Only the PATH is searched: Windows would first try the current folder, which may be a stranger's library.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME goto found
set "java=%JAVA_HOME:"=%\bin\java.exe"
:found
if not defined java goto noJava
if not exist "%java%" goto noJava

rem This starts no JVM, and prints a line such as: openjdk full version "17.0.15+6"
set "version="
for /f "tokens=4" %%v in ('call "%java%" -fullversion 2^>^&1') do set "version=%%~v"
set "major=17"
for /f "delims=.+-" %%m in ("%version%") do set "major=%%m"
if %major% LSS 17 goto oldJava

"%java%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable %APPFEED_OPTS% -Dappfeed.program=%APPFEED_PROGRAM% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo appfeed: there is no "%jar%"; run this from an unpacked archive, which mvn package builds in cli\target
exit /b 1

:noJava
>&2 echo appfeed: Java 17 or later is needed, and there is none in JAVA_HOME or, without that, on the PATH
exit /b 1

:oldJava
>&2 echo appfeed: Java 17 or later is needed, and "%java%" is Java %version%; set JAVA_HOME to a newer one
exit /b 1

@echo off
rem Stands in for the SentinelC tool of this name.
setlocal DisableDelayedExpansion
set "APPFEED_PROGRAM=applib-validator"
call "%~dp0appfeed.cmd" %*
exit /b %ERRORLEVEL%

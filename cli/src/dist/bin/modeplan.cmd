@echo off
rem Starts modeplan. JAVA_HOME picks the Java; JAVA_OPTS and MODEPLAN_OPTS add options for it.
setlocal
for %%d in ("%~dp0..") do set "MODEPLAN_DIR=%%~fd"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto found) else (where /q java && goto found)
echo modeplan needs Java 17 or later. Put java on the PATH, or set JAVA_HOME to it. 1>&2
exit /b 2

:found
"%JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 "-Dmodeplan.home=%MODEPLAN_DIR%" %JAVA_OPTS% %MODEPLAN_OPTS% -cp "%MODEPLAN_DIR%\lib\*" org.modeplan.cli.Main %*
exit /b %ERRORLEVEL%

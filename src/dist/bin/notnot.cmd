@echo off
rem Runs the notnot jar. NOTNOT_JAVA_OPTS adds flags for java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -XX:InitialRAMPercentage=6 -XX:MaxRAMPercentage=50"

rem notnot writes UTF-8. The console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %FLAGS% -XX:-PrintWarnings %NOTNOT_JAVA_OPTS% -jar "%~dp0..\lib\notnot.jar" %*
set "CODE=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
exit /b %CODE%

@echo off
rem Runs Planaria's jar. Options for Java go in JAVA_OPTS, and win over those chosen here.
setlocal
set "PLANARIA_JAVA=java"
if defined JAVA_HOME set "PLANARIA_JAVA=%JAVA_HOME%\bin\java.exe"
"%PLANARIA_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:InlineSmallCode=1000 -XX:FreqInlineSize=100 %JAVA_OPTS% -jar "%~dp0..\lib\planaria.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs holistic. JAVA_HOME picks the Java, 17 or later; JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xss16m -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 %JAVA_OPTS% -jar "%~dp0..\holistic.jar" %*
exit /b %ERRORLEVEL%

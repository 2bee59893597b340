@echo off
rem Runs eeopt.jar: the one that EEOPT_JAR names, the one beside this script, or the one that Maven built.
rem JAVA_HOME chooses the JVM, and EEOPT_OPTS holds its flags, such as -Xmx8g.
rem EEOPT_CLASSPATH lists jars or folders with solvers of your own, with semicolons between them.
setlocal

set "jar=%~dp0eeopt.jar"
if not exist "%jar%" set "jar=%~dp0..\cli\target\eeopt.jar"
if defined EEOPT_JAR set "jar=%EEOPT_JAR%"
if not exist "%jar%" goto missing

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set launch=-jar "%jar%"
if defined EEOPT_CLASSPATH set launch=-cp "%jar%;%EEOPT_CLASSPATH%" org.eeopt.cli.Main
"%java%" %EEOPT_OPTS% %launch% %*
exit /b %ERRORLEVEL%

:missing
echo eeopt: there is no "%jar%". Build it with mvn package, or set EEOPT_JAR 1>&2
exit /b 1

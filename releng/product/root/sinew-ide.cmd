@echo off
rem Opens the workbench: sinew-ide [FOLDER]
"%~dp0bin\sinew.cmd" ide %*

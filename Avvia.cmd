@echo off
rem A double click sets the program up, the first time, and opens its page in the browser.
rem This file is ASCII, so that every Windows code page shows it alike.
setlocal
title ntc-checker
pushd "%~dp0"
if not exist bootstrap.py goto not_unpacked

rem Windows' own "python" may be only a link to its store, so each candidate is tried.
set "PYTHON="
for %%P in ("py -3" "python" "python3") do if not defined PYTHON call :try %%~P
if not defined PYTHON goto no_python

echo ntc-checker: la pagina si apre nel browser.
echo Il primo avvio richiede Internet e qualche minuto.
echo Lasciare aperta questa finestra durante il lavoro; chiuderla per terminare.
echo.
%PYTHON% bootstrap.py serve --open --lang it
if not errorlevel 1 exit /b 0
if errorlevel 130 exit /b 0
echo.
echo Il programma si e' fermato: il motivo e' scritto qui sopra.
echo Se e' gia' in esecuzione in un'altra finestra, la pagina e' su http://127.0.0.1:8000/
goto wait

:try
%* -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && set "PYTHON=%*"
exit /b 0

:not_unpacked
echo Prima occorre estrarre l'archivio: clic destro sul file ZIP, poi "Estrai tutto".
echo Quindi fare doppio clic su Avvia.cmd nella cartella estratta.
goto wait

:no_python
echo Per usare ntc-checker serve Python 3.11 o successivo, che qui non risulta installato.
echo.
echo   1. Aprire https://www.python.org/downloads/windows/ e scaricare Python a 64 bit.
echo   2. Installarlo per il proprio utente. Se compare la casella
echo      "Add python.exe to PATH", spuntarla.
echo   3. Fare di nuovo doppio clic su Avvia.cmd.
echo.
echo Python 3.11 or later is needed: install it from the address above, then start again.

:wait
echo.
pause
exit /b 1

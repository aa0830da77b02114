"""Pango, the one system library that PDFs need and pip cannot bring."""

import ctypes
import os
import shutil
import subprocess
import sys

INSTALL_COMMANDS = {
    "apt-get": "apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0",
    "dnf": "dnf install -y pango",
    "zypper": "zypper --non-interactive install libpango-1_0-0",
    "pacman": "pacman -S --noconfirm --needed pango",
    "apk": "apk add pango",
    "brew": "brew install pango",
}
WINDOWS_COMMAND = (
    r"winget install MSYS2.MSYS2; "
    r"C:\msys64\usr\bin\pacman.exe -S --noconfirm mingw-w64-x86_64-pango"
)
INSTALL_SECONDS = 600


def is_present() -> bool:
    try:
        ctypes.CDLL("libpangoft2-1.0.so.0")
    except OSError:
        # On other systems only WeasyPrint knows where it looks.
        return _succeeds([sys.executable, "-c", "import weasyprint"])
    return True


def ensure_pango() -> None:
    """Install Pango if that needs no password, and otherwise say how."""
    if is_present():
        return
    manager = next(filter(shutil.which, INSTALL_COMMANDS), None)
    if sys.platform != "win32" and manager:
        prefix = [] if manager == "brew" or os.geteuid() == 0 else ["sudo", "--non-interactive"]
        print("Встановлюю бібліотеку Pango для PDF.", file=sys.stderr)
        if _succeeds([*prefix, "sh", "-c", INSTALL_COMMANDS[manager]]) and is_present():
            return
    print(advice(sys.platform, manager), file=sys.stderr)


def advice(platform: str, manager: str | None) -> str:
    if platform == "win32":
        remedy = f"Виконайте в PowerShell:\n  {WINDOWS_COMMAND}"
    elif platform == "darwin" or manager == "brew":
        remedy = f"Виконайте:\n  {INSTALL_COMMANDS['brew']}"
    elif manager:
        remedy = f"Виконайте:\n  sudo sh -c '{INSTALL_COMMANDS[manager]}'"
    else:
        remedy = "Встановіть пакет pango засобами вашої системи."
    return f"Без бібліотеки Pango частина PDF недоступна, але сторінки можна друкувати. {remedy}"


def _succeeds(command: list[str]) -> bool:
    try:
        subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=INSTALL_SECONDS,
            check=True,
            env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"},
        )
    except (OSError, subprocess.SubprocessError):
        return False
    return True

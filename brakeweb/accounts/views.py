"""A teacher's own account: logging in, the password and the API token."""

from datetime import timedelta

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import LoginView, redirect_to_login
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from rest_framework.authtoken.models import Token

from brakeweb.accounts.limits import Limit, client_address
from brakeweb.accounts.roles import role_of, teacher_of

# django-axes guards each name; this stops one address from trying a password on many names.
FAILED_LOG_INS = Limit("log-in", attempts=30, period=timedelta(minutes=15))


def log_in(request: HttpRequest) -> HttpResponseBase:
    is_attempt, address = request.method in ("POST", "PUT"), client_address(request)
    if is_attempt and FAILED_LOG_INS.is_spent(address):
        return render(request, "429.html", status=429)
    response = LoginView.as_view(template_name="accounts/login.html")(request)
    if is_attempt and not isinstance(response, HttpResponseRedirect):
        FAILED_LOG_INS.allow(address)
    return response


def admin_log_in(request: HttpRequest) -> HttpResponse:
    """The admin's own form would be a second door, without the limit above."""
    if request.user.is_staff:
        return redirect("admin:index")
    if request.user.is_authenticated:
        raise PermissionDenied
    return redirect_to_login(request.GET.get("next", reverse("admin:index")))


@login_required
def account(request: HttpRequest) -> HttpResponse:
    user = teacher_of(request)
    context = {"role": role_of(user).label, "token": Token.objects.filter(user=user).first()}
    return render(request, "accounts/account.html", context)


@login_required
def change_password(request: HttpRequest) -> HttpResponse:
    form = PasswordChangeForm(teacher_of(request), request.POST or None)
    if not form.is_valid():
        return render(request, "accounts/password.html", {"form": form})
    update_session_auth_hash(request, form.save())
    messages.success(request, "Пароль змінено.")
    return redirect("accounts:account")


@login_required
@require_POST
@never_cache
def make_token(request: HttpRequest) -> HttpResponse:
    user = teacher_of(request)
    with transaction.atomic():
        Token.objects.filter(user=user).delete()
        token, _ = Token.objects.get_or_create(user=user)
    return render(request, "accounts/token.html", {"token": token})


@login_required
@require_POST
def revoke_token(request: HttpRequest) -> HttpResponse:
    Token.objects.filter(user=teacher_of(request)).delete()
    messages.success(request, "Токен відкликано.")
    return redirect("accounts:account")

"""A teacher's own account: the password and the API token."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from rest_framework.authtoken.models import Token

from brakeweb.accounts.roles import role_of, teacher_of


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

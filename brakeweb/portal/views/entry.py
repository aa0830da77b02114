"""The group link: a student says who they are and gets a personal link."""

from datetime import timedelta

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from brakeweb.accounts.limits import client_address
from brakeweb.courses.models import Group, Student, new_secret
from brakeweb.courses.refusal import Refusal
from brakeweb.portal.identification import Identity, asks_for_email, claim_link
from brakeweb.portal.limits import TooOften
from brakeweb.portal.privacy import secret_page

COOKIE = "student"
REMEMBERED_FOR = timedelta(days=200)


def _typed(autocomplete: str) -> forms.TextInput:
    return forms.TextInput({"autocomplete": autocomplete, "spellcheck": "false"})


class IdentityForm(forms.Form):
    surname = forms.CharField(label="Прізвище", max_length=100, widget=_typed("family-name"))
    first_name = forms.CharField(
        label="Ім’я", max_length=100, required=False, widget=_typed("given-name")
    )
    record_book = forms.CharField(
        label="Номер залікової книжки", max_length=40, widget=_typed("off")
    )
    email = forms.CharField(
        label="Електронна пошта",
        max_length=254,
        required=False,
        widget=forms.EmailInput({"autocomplete": "email"}),
        help_text="Та сама, що в Moodle.",
    )
    remember = forms.BooleanField(
        label="Це мій пристрій: запам’ятати мене",
        required=False,
        help_text="Тоді посилання групи знову приведе вас на вашу сторінку.",
    )
    request_key = forms.CharField(
        widget=forms.HiddenInput, required=False, min_length=16, max_length=64, initial=new_secret
    )


@secret_page
def identify(request: HttpRequest, token: str) -> HttpResponse:
    group = get_object_or_404(Group, link_token=token)
    if "forget" in request.POST:
        response = redirect(group.link_path)
        response.delete_cookie(COOKIE, path=group.link_path)
        return response
    form, status = IdentityForm(request.POST or None), 200
    if not asks_for_email(group):
        del form.fields["email"]
    if form.is_valid():
        details = dict(form.cleaned_data)
        remember, request_key = details.pop("remember"), details.pop("request_key")
        try:
            student = claim_link(group, Identity(**details), client_address(request), request_key)
        except Refusal as refusal:
            form.add_error(None, str(refusal))
            status = 429 if isinstance(refusal, TooOften) else 200
        else:
            return _welcome(request, student, remember)
    secret = request.get_signed_cookie(COOKIE, default="")
    context = {"group": group, "form": form, "known": group.students.filter(secret=secret).first()}
    return render(request, "portal/identify.html", context, status=status)


def _welcome(request: HttpRequest, student: Student, remember: bool) -> HttpResponse:
    response = redirect(f"{student.link_path}?welcome")
    if remember:
        response.set_signed_cookie(
            COOKIE,
            student.secret,
            max_age=REMEMBERED_FOR,
            path=student.group.link_path,
            secure=request.is_secure(),
            httponly=True,
            samesite="Lax",
        )
    return response

from django.contrib.auth.views import LogoutView
from django.urls import path

from brakeweb.accounts import views

app_name = "accounts"
urlpatterns = [
    path("login/", views.log_in, name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("account/", views.account, name="account"),
    path("account/password/", views.change_password, name="password"),
    path("account/token/", views.make_token, name="make_token"),
    path("account/token/revoke/", views.revoke_token, name="revoke_token"),
]

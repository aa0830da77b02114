"""Settings, read from the environment. docs/deployment.md lists the variables."""

import gc

import django_stubs_ext

from brakeweb import environment
from brakeweb.environment import IS_INSTALLED, PACKAGE_DIR

django_stubs_ext.monkeypatch()
# Solved variants are many small long-lived objects; by default a quarter of a batch's time goes
# to scanning them for garbage.
gc.set_threshold(50_000)

ASSETS_DIR = PACKAGE_DIR if IS_INSTALLED else PACKAGE_DIR.parent
DATA_DIR = environment.data_dir()
CACHE_DIR = DATA_DIR / "cache"

SECRET_KEY = environment.secret_key()
DEBUG = False

BIND = environment.text("BRAKEWEB_BIND", "127.0.0.1")
LOOPBACK_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
# Whoever opens the server to a network without naming it expects any of its addresses to work.
NAMED_HOSTS = environment.text("BRAKEWEB_ALLOWED_HOSTS", "" if BIND in LOOPBACK_HOSTS else "*")
ALLOWED_HOSTS = [*LOOPBACK_HOSTS, *NAMED_HOSTS.replace(",", " ").split()]

HTTPS = environment.flag("BRAKEWEB_HTTPS")
TRUSTED_PROXIES = environment.whole_number("BRAKEWEB_PROXIES", int(HTTPS), 0, 9)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if HTTPS else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = HTTPS
SECURE_REDIRECT_EXEMPT = ["^health$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if HTTPS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = HTTPS

REDIS_URL = environment.text("REDIS_URL")
JOB_LEASE_SECONDS = environment.whole_number("BRAKEWEB_JOB_LEASE", 15, 1, 3600)

INSTALLED_APPS = [
    "brakeweb",
    "brakeweb.accounts",
    "brakeweb.catalog",
    "brakeweb.courses",
    "brakeweb.documents",
    "brakeweb.grading",
    "brakeweb.installation",
    "brakeweb.jobs",
    "brakeweb.portal",
    "calculations",
    "variants",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "drf_spectacular",
    "rest_framework",
    "rest_framework.authtoken",
]

MIDDLEWARE = [
    "brakeweb.middleware.count_traffic",
    "brakeweb.middleware.find_client_address",
    "django.middleware.security.SecurityMiddleware",
    "brakeweb.middleware.add_content_policy",
    "brakeweb.middleware.RefusalMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "brakeweb.documents.middleware.PdfUnavailableMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "brakeweb.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

DATABASES = {"default": environment.database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "brakeweb.accounts.backends.RoleBackend",
]
LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = "courses:groups"
LOGOUT_REDIRECT_URL = "catalog:home"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = 0.25
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False
AXES_VERBOSE = False
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]

LANGUAGE_CODE = "uk"
TIME_ZONE = "Europe/Kyiv"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True

# An answer form has a field for every number of a work.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 1000
# Pasted text and JSON may be as large as a file; a request may carry many files.
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 2**20
MAX_REQUEST_BYTES = 200 * 2**20

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "filters": {"secrets": {"()": "brakeweb.portal.log_filter.HideSecrets"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # Their warnings are about users' slips or a busy moment, and would log secret links.
        **{name: {"level": "ERROR"} for name in ("django", "axes", "waitress.queue", "fontTools")},
        "django.request": {"filters": ["secrets"]},
        "django.security": {"level": "CRITICAL"},
    },
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "rest_framework.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": [
        "brakeweb.api.parsers.JsonParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "brakeweb.api.parsers.LenientNegotiation",
    "EXCEPTION_HANDLER": "brakeweb.api.errors.handle_exception",
    "URL_FORMAT_OVERRIDE": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Brakeweb",
    "DESCRIPTION": "Видача й перевірка курсового проєкту «Автогальма рухомого складу».",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "POSTPROCESSING_HOOKS": ["brakeweb.api.errors.describe_errors"],
}

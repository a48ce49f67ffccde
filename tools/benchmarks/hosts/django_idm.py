"""The route of `fastapi_idm`, in Django with no other middleware."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import JsonResponse
from django.urls import path

from idm_adapters.django import authorization, requires
from idm_bootstrap import Idm
from tools.benchmarks.population import ANYBODY, COMMON


def open_report(request):
    return JsonResponse({"actor": ANYBODY})


@requires(COMMON)
def report(request):
    return JsonResponse({"actor": authorization(request).current_actor()})


guarded = not os.environ.get("UNGUARDED")
settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    MIDDLEWARE=["idm_adapters.django.IdmMiddleware"] if guarded else [],
    IDM_AUTHENTICATOR=Idm.open(os.environ["IDM_DATABASE_URL"]) if guarded else None,
)
urlpatterns = [path("report", report if guarded else open_report)]
app = get_wsgi_application()

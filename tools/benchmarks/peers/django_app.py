"""Django with REST framework and Simple JWT: no debug, no middleware, lasting connections, JSON only.

Run as a module, it fills the database and prints one token for each caller.
"""

import json
import os
import sys
from urllib.parse import urlsplit

from django.conf import settings
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.urls import path

from tools.benchmarks.population import COMMON, PERMISSIONS, Population

database = urlsplit(os.environ["DATABASE_URL"])
settings.configure(
    SECRET_KEY=os.environ["SECRET"],
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework"],
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "NAME": database.path[1:],
            "USER": database.username,
            "HOST": database.hostname,
            "PORT": database.port,
            "CONN_MAX_AGE": None,
        }
    },
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework_simplejwt.authentication.JWTAuthentication"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    },
)
app = get_wsgi_application()

# These can be imported only once Django is set up.
from django.contrib.auth.models import Group, Permission, User  # noqa: E402
from django.contrib.contenttypes.models import ContentType  # noqa: E402
from rest_framework.decorators import api_view  # noqa: E402
from rest_framework.response import Response  # noqa: E402
from rest_framework_simplejwt.tokens import AccessToken  # noqa: E402


@api_view(["GET"])
def check(request):
    return Response({"allowed": request.user.has_perm(f"bench.{request.query_params['permission']}")})


urlpatterns = [path("check", check)]


def seed(population: Population) -> list[dict[str, str]]:
    call_command("migrate", verbosity=0)
    kind = ContentType.objects.create(app_label="bench", model="area")
    permissions = {
        key: Permission.objects.create(codename=key, name=key, content_type=kind)
        for key in (COMMON, *PERMISSIONS)
    }
    groups = {}
    for role, keys in population.role_permissions.items():
        groups[role] = Group.objects.create(name=role)
        groups[role].permissions.set(permissions[key] for key in keys)
    users = User.objects.bulk_create(User(username=population.username(n)) for n in range(population.users))
    User.groups.through.objects.bulk_create(
        User.groups.through(user=user, group=groups[role])
        for number, user in enumerate(users)
        for role in population.roles_of(number)
    )
    connection.cursor().execute("ANALYZE")
    tokens = [AccessToken.for_user(users[caller.number]) for caller in population.callers]
    for token in tokens:
        token["exp"] += 8 * 3600
    return [{"token": str(token)} for token in tokens]


if __name__ == "__main__":
    print(json.dumps(seed(Population.parse(sys.argv[1:]))))

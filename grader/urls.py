from django.urls import include, path

from grader.health import health

urlpatterns = [
    path("healthz", health, name="health"),
    path("", include("grader.accounts.urls")),
    path("", include("grader.courses.urls")),
    path("", include("grader.bank.urls")),
    path("", include("grader.assignments.urls")),
    path("", include("grader.grading.urls")),
]

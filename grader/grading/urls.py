from django.urls import path

from grader.grading import staff_views, student_views

urlpatterns = [
    path("", student_views.home, name="home"),
    path("problems/<int:problem_id>/", student_views.problem, name="problem"),
    path("variants/<int:variant_id>/", student_views.variant, name="variant"),
    path("variants/<int:variant_id>/echo/", student_views.echo, name="echo"),
    path("variants/<int:variant_id>/hints/<int:number>/", student_views.hint, name="hint"),
    path("courses/<int:course_id>/gradebook/", staff_views.gradebook, name="gradebook"),
    path("problems/<int:problem_id>/students/<int:student_id>/", staff_views.work, name="work"),
    path("submissions/<int:submission_id>/retry/", staff_views.retry_marking, name="retry-marking"),
]

from django.urls import path

from grader.courses import views

urlpatterns = [
    path("courses/new/", views.new_course, name="new-course"),
    path("courses/<int:course_id>/settings/", views.course_settings, name="course-settings"),
    path("courses/<int:course_id>/log/", views.course_log, name="course-log"),
    path("courses/<int:course_id>/people/", views.people, name="people"),
    path("enrolments/<int:enrolment_id>/link/", views.password_link, name="password-link"),
    path("enrolments/<int:enrolment_id>/remove/", views.remove_person, name="remove-person"),
]

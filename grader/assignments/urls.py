from django.urls import path

from grader.assignments import views

urlpatterns = [
    path("courses/<int:course_id>/", views.course, name="course"),
    path("courses/<int:course_id>/sets/new/", views.new_set, name="new-set"),
    path("sets/<int:set_id>/", views.show_set, name="set"),
    path("sets/<int:set_id>/edit/", views.edit_set, name="edit-set"),
    path("sets/<int:set_id>/publish/", views.publish, name="publish-set"),
    path("sets/<int:set_id>/release/", views.release, name="release-keys"),
    path("sets/<int:set_id>/delete/", views.delete, name="delete-set"),
    path("problems/<int:problem_id>/move/<int:version_id>/", views.move, name="move-problem"),
    path("problems/<int:problem_id>/retry/", views.retry_draws, name="retry-draws"),
]

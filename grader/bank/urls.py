from django.urls import path

from grader.bank import views

urlpatterns = [
    path("bank/", views.bank, name="bank"),
    path("bank/new/", views.new_template, name="new-template"),
    path("bank/versions/<int:version_id>/", views.preview, name="preview"),
    path("bank/versions/<int:version_id>/edit/", views.edit_template, name="edit-template"),
]

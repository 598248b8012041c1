from django.apps import AppConfig


class GradingConfig(AppConfig):
    name = "grader.grading"

    def ready(self) -> None:
        from grader.assignments.actions import due_date_changed
        from grader.grading.actions import follow_due_date

        due_date_changed.connect(follow_due_date)

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import grader.assignments.models
import grader.jobs


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("bank", "0001_initial"),
        ("courses", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="StudentVariant",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "state",
                    models.CharField(
                        choices=[("pending", "Pending"), ("done", "Done"), ("failed", "Failed")],
                        default="pending",
                        max_length=10,
                    ),
                ),
                ("owed_since", models.DateTimeField(default=django.utils.timezone.now)),
                ("resend_at", models.DateTimeField(default=grader.jobs.after_one_sweep)),
                ("claimed_until", models.DateTimeField(null=True)),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                ("failure", models.TextField(blank=True)),
                ("seed", models.BigIntegerField(default=grader.assignments.models.new_seed)),
                ("fingerprint", models.CharField(blank=True, max_length=64)),
                ("content", models.JSONField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="ProblemSet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=150)),
                ("due_at", models.DateTimeField()),
                ("attempts", models.PositiveSmallIntegerField()),
                ("release_when_due", models.BooleanField()),
                ("published_at", models.DateTimeField(null=True)),
                ("released_at", models.DateTimeField(null=True)),
                (
                    "feedback",
                    models.CharField(
                        choices=[
                            ("at-once", "Marks, with hints at once"),
                            ("last-attempt", "Marks, with hints after a part's last attempt"),
                            ("release", "Marks, with hints once answers are released"),
                            ("marks-only", "Marks only"),
                        ],
                        default="at-once",
                        max_length=12,
                    ),
                ),
                (
                    "tolerance_rule",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("", "The usual: about 1%"),
                            ("relative", "Within a percentage"),
                            ("absolute", "Within an amount, in each part's unit"),
                            ("significant", "To significant figures"),
                            ("decimals", "To decimal places"),
                        ],
                        max_length=12,
                    ),
                ),
                ("tolerance_amount", models.DecimalField(decimal_places=9, max_digits=15, null=True)),
                ("band_amount", models.DecimalField(decimal_places=9, max_digits=15, null=True)),
                ("band_percent", models.PositiveSmallIntegerField(default=50)),
                ("carry_percent", models.PositiveSmallIntegerField(default=50)),
                ("hint_percent", models.PositiveSmallIntegerField(null=True)),
                (
                    "number_style",
                    models.CharField(
                        choices=[
                            ("either", "Point or comma: 15.6 or 15,6"),
                            ("point", "Point: 1,604.5"),
                            ("comma", "Comma: 1.604,5"),
                        ],
                        default="either",
                        max_length=6,
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="sets", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ["due_at", "pk"],
            },
        ),
        migrations.CreateModel(
            name="Problem",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveSmallIntegerField()),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="problems", to="bank.templateversion"
                    ),
                ),
                (
                    "problem_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="problems",
                        to="assignments.problemset",
                    ),
                ),
            ],
            options={
                "ordering": ["number"],
            },
        ),
        migrations.CreateModel(
            name="Solution",
            fields=[
                (
                    "variant",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="solution",
                        serialize=False,
                        to="assignments.studentvariant",
                    ),
                ),
                ("steps", models.JSONField()),
            ],
        ),
        migrations.AddField(
            model_name="studentvariant",
            name="problem",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="variants", to="assignments.problem"
            ),
        ),
        migrations.AddField(
            model_name="studentvariant",
            name="student",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="variants", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="studentvariant",
            name="version",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="bank.templateversion"
            ),
        ),
        migrations.CreateModel(
            name="FailedDraw",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("seed", models.BigIntegerField()),
                ("reason", models.TextField()),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="failed_draws",
                        to="assignments.studentvariant",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="problem",
            constraint=models.UniqueConstraint(fields=("problem_set", "number"), name="one_problem_per_number"),
        ),
        migrations.AddIndex(
            model_name="studentvariant",
            index=models.Index(condition=models.Q(("state", "pending")), fields=["resend_at"], name="variants_owed"),
        ),
        migrations.AddIndex(
            model_name="studentvariant",
            index=models.Index(fields=["problem", "fingerprint"], name="variants_alike"),
        ),
        migrations.AddConstraint(
            model_name="studentvariant",
            constraint=models.UniqueConstraint(
                fields=("problem", "student", "version"), name="one_variant_per_version"
            ),
        ),
    ]

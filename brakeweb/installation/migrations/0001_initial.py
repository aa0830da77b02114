from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    operations = [
        migrations.CreateModel(
            name="Preparation",
            fields=[
                ("fingerprint", models.CharField(max_length=64, primary_key=True, serialize=False))
            ],
        ),
    ]

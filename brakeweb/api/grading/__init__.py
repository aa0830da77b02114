from brakeweb.api.grading import gradebook, submissions

urlpatterns = [*gradebook.urlpatterns, *submissions.urlpatterns]

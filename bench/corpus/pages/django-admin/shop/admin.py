from django.contrib import admin

from shop.models import SMALL_MODELS, Order


@admin.register(Order)
class OrderAdmin(admin.ModelAdmin):
    list_display = tuple(f.name for f in Order._meta.fields if f.name not in {"id", "note"})
    list_filter = ("status", "origin")
    search_fields = ("reference", "customer")


admin.site.register(SMALL_MODELS)

"""One wide table, and enough small ones to fill the sidebar as a real shop does."""

from django.db import models


class Order(models.Model):
    reference = models.CharField(max_length=20)
    customer = models.EmailField()
    placed = models.DateField()
    status = models.CharField(max_length=20)
    origin = models.CharField(max_length=20)
    destination = models.CharField(max_length=20)
    product = models.CharField(max_length=40)
    quantity = models.IntegerField()
    unit_price = models.FloatField()
    discount_percent = models.IntegerField()
    weight_grams = models.IntegerField()
    tracking_number = models.CharField(max_length=20)
    note = models.TextField()

    def __str__(self) -> str:
        return self.reference


NAMES = """Account Basket Brand Campaign Carrier Coupon Customer Depot Discount Invoice Label Parcel
Payment Product Receipt Refund Region Return Review Route Shipment Supplier Ticket Warehouse"""

SMALL_MODELS = [type(name, (models.Model,), {"__module__": __name__}) for name in NAMES.split()]

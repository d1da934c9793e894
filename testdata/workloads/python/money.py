from decimal import Decimal

price, tax, discount = Decimal("19.99"), Decimal("1.075"), Decimal("0.35")
print(sum(i % 977 * price * tax - discount for i in range(1, 500001)))

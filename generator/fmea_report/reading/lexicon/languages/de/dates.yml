intended: soll, geplant, geplanter, geplante, geplantes, voraussichtlich, voraussichtlicher, ziel, spätestens, frist, vereinbart, vereinbarter

intended: soll, geplant, geplanter, geplante, geplantes, voraussichtlich, voraussichtlicher, ziel, spätestens, bis, frist, vereinbart, vereinbarter

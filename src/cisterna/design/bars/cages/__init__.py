"""The bars of beams, columns, piles and ring beams, laid into their concrete."""

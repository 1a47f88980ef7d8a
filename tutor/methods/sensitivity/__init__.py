"""What an optimal tableau says about changes to its problem."""

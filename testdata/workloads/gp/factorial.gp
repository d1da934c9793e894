print(100000!)

print(300000!)

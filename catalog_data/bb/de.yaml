"Use a washer 2.5 mm thick under the bolt.": "Unter dem Bolzen ist eine 2,5 mm dicke Scheibe zu verwenden."

transmissivity {{transmissivity}}
storativity {{storativity}}
rate {{rate}}
distance 100

/*!40101 SET NAMES utf8 */;
DROP TABLE IF EXISTS `order`;
CREATE TABLE `order` ( # a comment
  `id` int(11) unsigned NOT NULL AUTO_INCREMENT COMMENT 'it\'s; the key',
  `first-name` varchar(40), /*!50705 `not` geometry,*/ `state` enum('new','paid'),
  PRIMARY KEY (`id`), UNIQUE KEY `u` (`first-name`(10),`state`), KEY (`state`) USING BTREE
) ENGINE=InnoDB /*!50100 PARTITION BY HASH (id) */;
INSERT INTO `order` VALUES (1,'a\');',"b\"",'new');
DELIMITER $$
/*!50003 CREATE*/ /*!50017 DEFINER=`root`@`localhost`*/ /*!50003 TRIGGER t AFTER INSERT ON `order` FOR EACH ROW BEGIN
  IF 1 THEN CREATE TEMPORARY TABLE hidden (a int); END IF; END */$$
DELIMITER ;
